/** When the control that has the focus goes, the keyboard would be left at the top of the page. */
import { type RefObject, useEffect } from "react";

/** Moves the focus to Solve if it was in the footer, and otherwise to the start of the view. */
export function useFocusKeeper(pane: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const root = pane.current!;
    let focused: Element | null = null;
    let wasInFooter = false;
    const remember = ({ target }: FocusEvent): void => {
      focused = root.contains(target as Element) ? (target as Element) : null;
      wasInFooter = Boolean(focused?.closest("footer"));
    };
    const observer = new MutationObserver(() => {
      if (!focused || focused.isConnected) return;
      focused = null;
      // The user may have gone on to the sheet.
      if (!document.hasFocus() || document.activeElement !== document.body) return;
      const find = (selector: string): HTMLElement | null => root.querySelector(selector);
      const home = wasInFooter ? find("[data-solve]") : (find("main h2") ?? find("main"));
      home?.focus({ preventScroll: true });
    });
    document.addEventListener("focusin", remember);
    observer.observe(root, { childList: true, subtree: true });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, [pane]);
}
