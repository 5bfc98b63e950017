import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Whether a scrolling element hides some of its child past its right edge. Phones show no scroll bar. */
export function useMoreToRight(scroller: RefObject<HTMLElement | null>): boolean {
  const [hasMore, setHasMore] = useState(false);
  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const measure = (): void =>
      setHasMore(element.scrollWidth - element.clientWidth - element.scrollLeft > 1);
    const observer = new ResizeObserver(measure);
    for (const box of [element, ...element.children]) observer.observe(box);
    element.addEventListener("scroll", measure);
    return () => observer.disconnect();
  }, []);
  return hasMore;
}
