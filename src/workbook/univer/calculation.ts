import { ICommandService, type Injector } from "@univerjs/core";
import {
  FormulaCalculationSessionService,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/**
 * Resolves once formulas reflect every edit made so far. Univer calculates later and does not tell whether anything is
 * pending, so this queues an empty calculation, which it merges with the pending one, and waits for that.
 */
export function calculated(injector: Injector): Promise<void> {
  const commands = injector.get(ICommandService);
  return new Promise((resolve) => {
    const listening = commands.beforeCommandExecuted(({ id }) => {
      if (id !== SetFormulaCalculationStartMutation.id) return;
      listening.dispose();
      resolve(injector.get(FormulaCalculationSessionService).waitForLatestApplied());
    });
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
  });
}
