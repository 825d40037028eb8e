/** An engine's answer with its proof, in the user's own variables and constraints. */
export type Verdict<Numbers> =
  /** `prices[i]` is the change in z for each unit more of constraint i's limit. */
  | { readonly status: "optimal"; readonly values: Numbers; readonly prices: Numbers }
  | { readonly status: "infeasible"; readonly farkas: Numbers }
  | { readonly status: "unbounded"; readonly values: Numbers; readonly ray: Numbers };
