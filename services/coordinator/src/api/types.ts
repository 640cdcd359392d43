// The API's requests and answers as types, for the client.
import type { z } from "zod";
import type * as schemas from "./schemas.ts";

export type ServerInfo = z.infer<typeof schemas.infoSchema>;
export type ServerError = z.infer<typeof schemas.errorSchema>["error"];
export type SubmitRequest = z.infer<typeof schemas.submitSchema>;
export type Submission = z.infer<typeof schemas.submissionSchema>;
export type StudyInfo = z.infer<typeof schemas.studySchema>;
export type StudyDetail = z.infer<typeof schemas.detailSchema>;
export type StudySummary = z.infer<typeof schemas.summarySchema>;
export type WorkerInfo = z.infer<typeof schemas.workerSchema>;
export type ResultViewName = z.infer<typeof schemas.viewSchema>;
export type ResultQuery = Partial<z.infer<typeof schemas.resultQuerySchema>>;
export type ResultRows = z.infer<typeof schemas.pageSchema>;
export type RowChunk = Omit<ResultRows, "more">;
