/** When the control that has the focus goes, the keyboard would be left at the top of the page. */
import { type RefObject, useEffect } from "react";

const CONTROLS: string = "main :is(a[href], button, input, select, summary, textarea)";

/** The nearest comes first. */
function controlsBefore(root: HTMLElement, element: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(CONTROLS)]
    .filter((control) => element.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_PRECEDING)
    .reverse();
}

/** False for a control that is gone, disabled or in a closed fold. */
function takesFocus(control: HTMLElement | null): boolean {
  control?.focus({ preventScroll: true });
  return control !== null && document.activeElement === control;
}

/**
 * Moves the focus to Solve if it was in the footer, and otherwise to a result's heading. The form changes whenever a
 * reading arrives, so there the focus only steps back to the nearest control that is left.
 */
export function useFocusKeeper(pane: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const root = pane.current!;
    let focused: Element | null = null;
    let wasInFooter = false;
    let before: HTMLElement[] = [];
    const remember = ({ target }: FocusEvent): void => {
      focused = root.contains(target as Element) ? (target as Element) : null;
      wasInFooter = Boolean(focused?.closest("footer"));
      before = focused ? controlsBefore(root, focused) : [];
    };
    const observer = new MutationObserver(() => {
      if (!focused || focused.isConnected) return;
      focused = null;
      // The user may have gone on to the sheet.
      if (!document.hasFocus() || document.activeElement !== document.body) return;
      const find = (selector: string): HTMLElement | null => root.querySelector(selector);
      (wasInFooter ? [find("[data-solve]")] : [find("main h2"), ...before, find("main")]).some(takesFocus);
    });
    document.addEventListener("focusin", remember);
    observer.observe(root, { childList: true, subtree: true });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, [pane]);
}
