import type { ComponentChildren, VNode } from "preact";

/** Stands where a view has nothing to show, and says what to do about it. */
export function Placeholder({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="placeholder" role="status">
      <h2>{title}</h2>
      {children}
    </div>
  );
}
