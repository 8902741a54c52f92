import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { Link, Route, Switch, useLocation } from "wouter";
import { sessionQuery } from "./api/client";
import { healthQuery } from "./api/queries";
import { CompareForm } from "./compare/CompareForm";
import { ComparePage } from "./compare/ComparePage";
import { CrashGuard } from "./components/CrashGuard";
import { DeadEnd, Loaded } from "./components/Loaded";
import { Notice } from "./components/Notice";
import { EditorPage } from "./editor/EditorPage";
import { HomePage } from "./home/HomePage";
import { ImportPage } from "./import/ImportPage";
import { InstancePage } from "./instance/InstancePage";
import { ExportPage } from "./replan/ExportPage";
import { ReplanPage } from "./replan/ReplanPage";
import { RunPage } from "./run/RunPage";
import { SignIn } from "./session/SignIn";
import { SignOut } from "./session/SignOut";
import { StudiesPage } from "./study/StudiesPage";
import { StudyForm } from "./study/StudyForm";
import { StudyPage } from "./study/StudyPage";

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
          <Loaded query={session}>{({ admitted }) => (admitted ? <Screens /> : <SignIn />)}</Loaded>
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
