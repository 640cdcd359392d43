// The library: import { fit, runStudy } from "surveysim".
export { ApiError, Client } from "@surveysim/coordinator/api/client";
export type * from "@surveysim/coordinator/api/types";
export * from "@surveysim/runtime/authoring";
export { directEstimates, type DirectRequest, type DirectResult } from "@surveysim/runtime/direct";
export { fit } from "@surveysim/runtime/fit";
export type { Data, FitRequest, FitResult, FitRow } from "@surveysim/runtime/fit/types";
export { checkStudy, exportStudy, query, runStudy } from "./library/studies.ts";
export type * from "./library/types.ts";
