import { useMemo, useState } from "react";
import { useLocation } from "wouter";
import { acceptOrder, quoteDelivery } from "../api/advice";
import type { DeliveryRequest } from "../api/types";
import { starKey } from "../lib/candidates";
import { useAction } from "../lib/once";
import { limitsAfter } from "../lib/runs";
import { presentOf } from "../plans/present";
import { oldPlanOf } from "../replan/oldPlan";
import { withReport } from "../replan/reports";
import { MISSING, readForm, traceRefusal, type Faults, type Form } from "../replan/request";
import type { Subject } from "./subject";

/** The question's form, which is a replan's with one new job, and the answer to it as it stands. */
export function useDelivery({ run, instance, schedule, choice }: Subject) {
  const [, navigate] = useLocation();
  const plan = useMemo(() => oldPlanOf(instance, schedule), [instance, schedule]);
  const [form, setForm] = useState<Form>(() => ({
    at: presentOf(schedule, instance)?.date ?? instance.calendar?.start?.slice(0, 16) ?? "0",
    freeze: "",
    reports: withReport([], "added", { name: "New order" }),
    limits: limitsAfter(run),
  }));
  // An empty field is no fault until the planner has tried to go on without it.
  const [hasTried, setHasTried] = useState(false);
  const reading = readForm(form, plan);

  const quote = useAction({ mutationFn: (asked: Asked) => quoteDelivery(run.id, asked.request) });
  const accept = useAction({
    mutationFn: ({ request }: Asked) => acceptOrder(run.id, { ...request, options: form.limits }),
    onSuccess: (made) => navigate(`/runs/${made.run.id}?schedule=${starKey(made.star_id)}`),
  });
  const asked = quote.variables?.form === form ? quote.variables : undefined;

  const places = new Map(form.reports.map(({ key }) => ["order", key]));
  const faults: Faults = new Map([
    ...(asked && quote.error ? traceRefusal(quote.error.message, form.reports, places) : []),
    ...[...reading.faults].filter(([, fault]) => fault !== MISSING || hasTried),
  ]);

  function ask() {
    setHasTried(true);
    const { at, freeze, added: [order] = [] } = reading.request ?? {};
    if (order) quote.mutate({ form, request: { ...choice, order, at: at ?? 0, freeze } });
  }

  return {
    plan,
    form,
    faults,
    change: (changes: Partial<Form>) => setForm({ ...form, ...changes }),
    ask,
    isAsking: quote.isPending,
    answer: asked && quote.data && { quote: quote.data, accept: () => accept.mutate(asked) },
    isAccepting: accept.isPending,
    refusal: accept.variables === asked ? accept.error : null,
  };
}

interface Asked {
  form: Form;
  request: DeliveryRequest;
}
