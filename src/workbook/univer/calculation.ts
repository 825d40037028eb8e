import { ICommandService, type Injector } from "@univerjs/core";
import {
  FormulaExecutedStateType,
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";

/** A calculation that an edit has stopped is started again, so it is not among these. */
const ENDINGS: readonly unknown[] = [FormulaExecutedStateType.SUCCESS, FormulaExecutedStateType.NOT_EXECUTED];

/**
 * Resolves once formulas reflect every edit made so far. Univer calculates later and does not tell whether anything is
 * pending, so this queues an empty calculation, which it merges with the pending one, and waits for that to end.
 */
export function calculated(injector: Injector): Promise<void> {
  const commands = injector.get(ICommandService);
  return new Promise((resolve) => {
    let hasStarted = false;
    const listening = commands.beforeCommandExecuted(({ id, params }) => {
      hasStarted ||= id === SetFormulaCalculationStartMutation.id;
      if (!hasStarted || id !== SetFormulaCalculationNotificationMutation.id) return;
      if (!ENDINGS.includes((params as ISetFormulaCalculationNotificationMutation).functionsExecutedState)) return;
      listening.dispose();
      resolve();
    });
    commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, {}, { onlyLocal: true });
  });
}
