import { useQuery } from "@tanstack/react-query";
import { lazy, Suspense, useEffect, type ComponentType } from "react";
import { Link, Route, Switch, useLocation } from "wouter";
import { sessionQuery } from "./api/client";
import { healthQuery } from "./api/queries";
import { CrashGuard } from "./components/CrashGuard";
import { DeadEnd, Loaded, Waiting } from "./components/Loaded";
import { Notice } from "./components/Notice";
import { HomePage } from "./home/HomePage";
import { InstancePage } from "./instance/InstancePage";
import { SignIn } from "./session/SignIn";
import { SignOut } from "./session/SignOut";

/** A screen that is fetched when it is first opened, so that the first page comes sooner. */
function onDemand<Props>(load: () => Promise<ComponentType<Props>>) {
  return lazy(async () => ({ default: await load() }));
}

const CompareForm = onDemand(async () => (await import("./compare/CompareForm")).CompareForm);
const ComparePage = onDemand(async () => (await import("./compare/ComparePage")).ComparePage);
const EditorPage = onDemand(async () => (await import("./editor/EditorPage")).EditorPage);
const ImportPage = onDemand(async () => (await import("./import/ImportPage")).ImportPage);
const ExportPage = onDemand(async () => (await import("./replan/ExportPage")).ExportPage);
const ReplanPage = onDemand(async () => (await import("./replan/ReplanPage")).ReplanPage);
const RunPage = onDemand(async () => (await import("./run/RunPage")).RunPage);
const StudiesPage = onDemand(async () => (await import("./study/StudiesPage")).StudiesPage);
const StudyForm = onDemand(async () => (await import("./study/StudyForm")).StudyForm);
const StudyPage = onDemand(async () => (await import("./study/StudyPage")).StudyPage);

export function App() {
  const { data: health } = useQuery(healthQuery);
  const session = useQuery(sessionQuery);
  const [path] = useLocation();
  useEffect(() => {
    if (path) scrollTo(0, 0);
  }, [path]);

  return (
    <>
      <header className="top-bar">
        <nav>
          <Link href="/" className="brand">
            <img src="/logo.svg" alt="" width={26} height={26} /> ParetoShop
          </Link>
          <div className="row">
            <Link href="/studies">Studies</Link>
            <a href="/docs">API</a>
            {session.data?.needs_token && session.data.admitted && <SignOut />}
          </div>
        </nav>
      </header>
      <main key={path}>
        {health?.compiling && (
          <Notice busy>
            <strong>First start: compiling the solver for this computer.</strong> This happens only
            once. Carry on: a run shows its first schedules, and then waits for just the parts that
            it needs. <progress aria-label="Compiled" value={health.compiled} />
          </Notice>
        )}
        <CrashGuard>
          <Suspense fallback={<Waiting>Loading…</Waiting>}>
            <Loaded query={session}>
              {({ admitted }) => (admitted ? <Screens /> : <SignIn />)}
            </Loaded>
          </Suspense>
        </CrashGuard>
      </main>
    </>
  );
}

function Screens() {
  return (
    <Switch>
      <Route path="/" component={HomePage} />
      <Route path="/import">
        <ImportPage />
      </Route>
      <Route path="/instances/:id">{({ id }) => <InstancePage id={id} />}</Route>
      <Route path="/instances/:id/edit">{({ id }) => <EditorPage id={id} />}</Route>
      <Route path="/instances/:id/compare">{({ id }) => <CompareForm id={id} />}</Route>
      <Route path="/compare" component={ComparePage} />
      <Route path="/runs/:id">{({ id }) => <RunPage id={id} />}</Route>
      <Route path="/runs/:id/replan">{({ id }) => <ReplanPage id={id} />}</Route>
      <Route path="/runs/:id/replan/export">{({ id }) => <ExportPage id={id} />}</Route>
      <Route path="/studies" component={StudiesPage} />
      <Route path="/studies/new" component={StudyForm} />
      <Route path="/studies/:id">{({ id }) => <StudyPage id={id} />}</Route>
      <Route>
        <DeadEnd reason="There is no page at this address." />
      </Route>
    </Switch>
  );
}
