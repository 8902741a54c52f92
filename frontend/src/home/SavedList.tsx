import { useMutation, type UseQueryResult } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Card } from "../components/Card";
import { ErrorNotice } from "../components/Notice";
import { Pager } from "../components/Pager";

interface Props<Item> extends Pick<ComponentProps<typeof Card>, "title" | "hint"> {
  className: string;
  query: UseQueryResult<{ items: Item[]; total: number }>;
  paging: Omit<ComponentProps<typeof Pager>, "total">;
  /** An item's button to delete it: its label, what it asks first, and what it then does. */
  removal: (item: Item) => { label: string; question: string; remove: () => Promise<void> };
  children: (item: Item) => ReactNode;
}

/** A page of things that the server keeps, each of which can be deleted. Nothing while it is empty. */
export function SavedList<Item extends { id: string }>(props: Props<Item>) {
  const { title, hint, className, query, paging, removal, children } = props;
  const { data: page, error } = query;
  const deletion = useMutation({
    mutationFn: (item: Item) => removal(item).remove(),
    onMutate: () => page?.items.length === 1,
    onSuccess(_reply, _item, wasAlone) {
      if (wasAlone) paging.onTurn(Math.max(0, paging.offset - paging.size));
    },
  });
  if (!page?.total) return <ErrorNotice error={error} />;
  return (
    <Card title={title} hint={hint} action={<Pager {...paging} total={page.total} />}>
      <ErrorNotice error={deletion.error} />
      <ul className={className}>
        {page.items.map((item) => (
          <li key={item.id}>
            {children(item)}
            <button
              className="button small"
              aria-label={removal(item).label}
              onClick={() => confirm(removal(item).question) && deletion.mutate(item)}
            >
              <Trash2 />
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
