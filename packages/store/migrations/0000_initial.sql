CREATE SCHEMA "surveysim_private";
--> statement-breakpoint
CREATE SCHEMA "surveysim";
--> statement-breakpoint
CREATE TABLE "surveysim_private"."estimates" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"estimator" integer NOT NULL,
	"target" integer NOT NULL,
	"first" integer NOT NULL,
	"count" integer NOT NULL,
	"statuses" "bytea" NOT NULL,
	"estimate" double precision[] NOT NULL,
	"mse" double precision[],
	CONSTRAINT "estimates_study_id_scenario_estimator_target_first_pk" PRIMARY KEY("study_id","scenario","estimator","target","first")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."estimators" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"estimator" integer NOT NULL,
	"label" text NOT NULL,
	CONSTRAINT "estimators_study_id_scenario_estimator_pk" PRIMARY KEY("study_id","scenario","estimator")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."measures" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"estimator" integer NOT NULL,
	"target" integer NOT NULL,
	"n" double precision[],
	"truth" double precision[],
	"mean" double precision[],
	"bias" double precision[],
	"rel_bias" double precision[],
	"emp_se" double precision[],
	"mse" double precision[],
	"rmse" double precision[],
	"rrmse" double precision[],
	"rel_mse" double precision[],
	"rel_dispersion" double precision[],
	"near_enough" double precision[],
	"mse_rel_bias" double precision[],
	"mse_rrmse" double precision[],
	"coverage" double precision[],
	"ci_length" double precision[],
	"mean_mcse" double precision[],
	"bias_mcse" double precision[],
	"rel_bias_mcse" double precision[],
	"emp_se_mcse" double precision[],
	"mse_mcse" double precision[],
	"rmse_mcse" double precision[],
	"rrmse_mcse" double precision[],
	"rel_mse_mcse" double precision[],
	"rel_dispersion_mcse" double precision[],
	"near_enough_mcse" double precision[],
	"mse_rel_bias_mcse" double precision[],
	"mse_rrmse_mcse" double precision[],
	"coverage_mcse" double precision[],
	"ci_length_mcse" double precision[],
	CONSTRAINT "measures_study_id_scenario_estimator_target_pk" PRIMARY KEY("study_id","scenario","estimator","target")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."outcome_counts" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"position" integer NOT NULL,
	"estimator" integer NOT NULL,
	"outcome" text NOT NULL,
	"message" text NOT NULL,
	"count" integer NOT NULL,
	"first_replication" integer NOT NULL,
	"inner_fits" bigint NOT NULL,
	"inner_failures" bigint NOT NULL,
	CONSTRAINT "outcome_counts_study_id_scenario_position_pk" PRIMARY KEY("study_id","scenario","position")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."summaries" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"estimator" integer NOT NULL,
	"target" integer NOT NULL,
	"replications" integer NOT NULL,
	"milestone" boolean NOT NULL,
	"areas" double precision,
	"mean_abs_rel_bias" double precision,
	"mean_rmse" double precision,
	"mean_rrmse" double precision,
	"median_rrmse" double precision,
	"max_rrmse" double precision,
	"mean_rel_mse" double precision,
	"mean_coverage" double precision,
	"mean_abs_rel_bias_mcse" double precision,
	"mean_rmse_mcse" double precision,
	"mean_rrmse_mcse" double precision,
	"mean_rel_mse_mcse" double precision,
	"mean_coverage_mcse" double precision,
	CONSTRAINT "summaries_study_id_scenario_replications_estimator_target_pk" PRIMARY KEY("study_id","scenario","replications","estimator","target")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."targets" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"target" integer NOT NULL,
	"label" text NOT NULL,
	"fixed_truth" boolean NOT NULL,
	"areas" text[] NOT NULL,
	"periods" text[],
	CONSTRAINT "targets_study_id_scenario_target_pk" PRIMARY KEY("study_id","scenario","target")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."truths" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"target" integer NOT NULL,
	"first" integer NOT NULL,
	"truth" double precision[] NOT NULL,
	CONSTRAINT "truths_study_id_scenario_target_first_pk" PRIMARY KEY("study_id","scenario","target","first")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."deployment" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."file_pieces" (
	"hash" text NOT NULL,
	"piece" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "file_pieces_hash_piece_pk" PRIMARY KEY("hash","piece")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."files" (
	"hash" text PRIMARY KEY NOT NULL,
	"size" bigint NOT NULL,
	"stored_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."scenarios" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"label" text NOT NULL,
	"parameters" jsonb NOT NULL,
	"layout" json,
	"estimator_targets" json NOT NULL,
	"area_sizes" jsonb,
	"series" integer NOT NULL,
	"chunk_size" integer NOT NULL,
	"cost" double precision NOT NULL,
	"saved" integer DEFAULT 0 NOT NULL,
	"finished" boolean DEFAULT false NOT NULL,
	CONSTRAINT "scenarios_study_id_scenario_pk" PRIMARY KEY("study_id","scenario")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."studies" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "surveysim_private"."studies_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text NOT NULL,
	"kind" text NOT NULL,
	"definition" json NOT NULL,
	"files" json NOT NULL,
	"state" text NOT NULL,
	"revision" integer DEFAULT 0 NOT NULL,
	"replications" integer NOT NULL,
	"priority" integer NOT NULL,
	"keep" text NOT NULL,
	"uses_code" boolean NOT NULL,
	"numerics_version" text NOT NULL,
	"program_version" text NOT NULL,
	"error" text,
	"submitted_at" timestamp with time zone DEFAULT now() NOT NULL,
	"started_at" timestamp with time zone,
	"finished_at" timestamp with time zone,
	"resumed_at" timestamp with time zone,
	"resumed_progress" double precision,
	CONSTRAINT "studies_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."study_files" (
	"study_id" integer NOT NULL,
	"hash" text NOT NULL,
	CONSTRAINT "study_files_study_id_hash_pk" PRIMARY KEY("study_id","hash")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."chunks" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "surveysim_private"."chunks_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"first" integer NOT NULL,
	"count" integer NOT NULL,
	"state" text NOT NULL,
	"queue" text,
	"delivery" integer DEFAULT 1 NOT NULL,
	"worker" uuid,
	"failures" integer DEFAULT 0 NOT NULL,
	"hopeless" boolean DEFAULT false NOT NULL,
	"error" text,
	"seconds" double precision,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "chunks_place" UNIQUE("study_id","scenario","first")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."kept_pieces" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"first" integer NOT NULL,
	"piece" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "kept_pieces_study_id_scenario_first_piece_pk" PRIMARY KEY("study_id","scenario","first","piece")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."scratch_pieces" (
	"study_id" integer NOT NULL,
	"scenario" integer NOT NULL,
	"first" integer NOT NULL,
	"piece" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "scratch_pieces_study_id_scenario_first_piece_pk" PRIMARY KEY("study_id","scenario","first","piece")
);
--> statement-breakpoint
CREATE TABLE "surveysim_private"."workers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"host" text NOT NULL,
	"pid" integer NOT NULL,
	"threads" integer NOT NULL,
	"queue" text NOT NULL,
	"numerics_version" text NOT NULL,
	"allow_code" boolean NOT NULL,
	"study_id" integer,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "surveysim_private"."estimates" ADD CONSTRAINT "estimates_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."estimators" ADD CONSTRAINT "estimators_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."measures" ADD CONSTRAINT "measures_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."outcome_counts" ADD CONSTRAINT "outcome_counts_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."summaries" ADD CONSTRAINT "summaries_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."targets" ADD CONSTRAINT "targets_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."truths" ADD CONSTRAINT "truths_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."file_pieces" ADD CONSTRAINT "file_pieces_hash_files_hash_fk" FOREIGN KEY ("hash") REFERENCES "surveysim_private"."files"("hash") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."scenarios" ADD CONSTRAINT "scenarios_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "surveysim_private"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."study_files" ADD CONSTRAINT "study_files_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "surveysim_private"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."study_files" ADD CONSTRAINT "study_files_hash_files_hash_fk" FOREIGN KEY ("hash") REFERENCES "surveysim_private"."files"("hash") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."chunks" ADD CONSTRAINT "chunks_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."kept_pieces" ADD CONSTRAINT "kept_pieces_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "surveysim_private"."scratch_pieces" ADD CONSTRAINT "scratch_pieces_scenario_fk" FOREIGN KEY ("study_id","scenario") REFERENCES "surveysim_private"."scenarios"("study_id","scenario") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE VIEW "surveysim"."areas" AS (
select s.name as study, c.label as scenario, c.parameters, a.key as area, a.value::double precision as size
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  cross join lateral jsonb_each(c.area_sizes) a
);--> statement-breakpoint
CREATE VIEW "surveysim"."convergence" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, b.replications,
  b.areas::integer as areas,
  b.mean_abs_rel_bias,
  b.mean_rmse,
  b.mean_rrmse,
  b.median_rrmse,
  b.max_rrmse,
  b.mean_rel_mse,
  b.mean_coverage,
  b.mean_abs_rel_bias_mcse,
  b.mean_rmse_mcse,
  b.mean_rrmse_mcse,
  b.mean_rel_mse_mcse,
  b.mean_coverage_mcse
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  join surveysim_private.summaries b on (b.study_id, b.scenario) = (c.study_id, c.scenario)
  join surveysim_private.estimators e on (e.study_id, e.scenario, e.estimator) = (b.study_id, b.scenario, b.estimator)
  join surveysim_private.targets t on (t.study_id, t.scenario, t.target) = (b.study_id, b.scenario, b.target)
);--> statement-breakpoint
CREATE VIEW "surveysim"."outcomes" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator,
  o.outcome, o.message, o.count, o.first_replication, o.inner_fits, o.inner_failures
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  join surveysim_private.outcome_counts o on (o.study_id, o.scenario) = (c.study_id, c.scenario)
  join surveysim_private.estimators e on (e.study_id, e.scenario, e.estimator) = (o.study_id, o.scenario, o.estimator)
);--> statement-breakpoint
CREATE VIEW "surveysim"."performance" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, cell.area, cell.period,
  nullif(v.n[cell.position], 'NaN')::integer as n,
  nullif(v.truth[cell.position], 'NaN') as truth,
  nullif(v.mean[cell.position], 'NaN') as mean,
  nullif(v.bias[cell.position], 'NaN') as bias,
  nullif(v.rel_bias[cell.position], 'NaN') as rel_bias,
  nullif(v.emp_se[cell.position], 'NaN') as emp_se,
  nullif(v.mse[cell.position], 'NaN') as mse,
  nullif(v.rmse[cell.position], 'NaN') as rmse,
  nullif(v.rrmse[cell.position], 'NaN') as rrmse,
  nullif(v.rel_mse[cell.position], 'NaN') as rel_mse,
  nullif(v.rel_dispersion[cell.position], 'NaN') as rel_dispersion,
  nullif(v.near_enough[cell.position], 'NaN') as near_enough,
  nullif(v.mse_rel_bias[cell.position], 'NaN') as mse_rel_bias,
  nullif(v.mse_rrmse[cell.position], 'NaN') as mse_rrmse,
  nullif(v.coverage[cell.position], 'NaN') as coverage,
  nullif(v.ci_length[cell.position], 'NaN') as ci_length,
  nullif(v.mean_mcse[cell.position], 'NaN') as mean_mcse,
  nullif(v.bias_mcse[cell.position], 'NaN') as bias_mcse,
  nullif(v.rel_bias_mcse[cell.position], 'NaN') as rel_bias_mcse,
  nullif(v.emp_se_mcse[cell.position], 'NaN') as emp_se_mcse,
  nullif(v.mse_mcse[cell.position], 'NaN') as mse_mcse,
  nullif(v.rmse_mcse[cell.position], 'NaN') as rmse_mcse,
  nullif(v.rrmse_mcse[cell.position], 'NaN') as rrmse_mcse,
  nullif(v.rel_mse_mcse[cell.position], 'NaN') as rel_mse_mcse,
  nullif(v.rel_dispersion_mcse[cell.position], 'NaN') as rel_dispersion_mcse,
  nullif(v.near_enough_mcse[cell.position], 'NaN') as near_enough_mcse,
  nullif(v.mse_rel_bias_mcse[cell.position], 'NaN') as mse_rel_bias_mcse,
  nullif(v.mse_rrmse_mcse[cell.position], 'NaN') as mse_rrmse_mcse,
  nullif(v.coverage_mcse[cell.position], 'NaN') as coverage_mcse,
  nullif(v.ci_length_mcse[cell.position], 'NaN') as ci_length_mcse
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  join surveysim_private.measures b on (b.study_id, b.scenario) = (c.study_id, c.scenario)
  join surveysim_private.estimators e on (e.study_id, e.scenario, e.estimator) = (b.study_id, b.scenario, b.estimator)
  join surveysim_private.targets t on (t.study_id, t.scenario, t.target) = (b.study_id, b.scenario, b.target)
  cross join lateral (
    select t.areas, t.periods,
      b.n[:] as n,
      b.truth[:] as truth,
      b.mean[:] as mean,
      b.bias[:] as bias,
      b.rel_bias[:] as rel_bias,
      b.emp_se[:] as emp_se,
      b.mse[:] as mse,
      b.rmse[:] as rmse,
      b.rrmse[:] as rrmse,
      b.rel_mse[:] as rel_mse,
      b.rel_dispersion[:] as rel_dispersion,
      b.near_enough[:] as near_enough,
      b.mse_rel_bias[:] as mse_rel_bias,
      b.mse_rrmse[:] as mse_rrmse,
      b.coverage[:] as coverage,
      b.ci_length[:] as ci_length,
      b.mean_mcse[:] as mean_mcse,
      b.bias_mcse[:] as bias_mcse,
      b.rel_bias_mcse[:] as rel_bias_mcse,
      b.emp_se_mcse[:] as emp_se_mcse,
      b.mse_mcse[:] as mse_mcse,
      b.rmse_mcse[:] as rmse_mcse,
      b.rrmse_mcse[:] as rrmse_mcse,
      b.rel_mse_mcse[:] as rel_mse_mcse,
      b.rel_dispersion_mcse[:] as rel_dispersion_mcse,
      b.near_enough_mcse[:] as near_enough_mcse,
      b.mse_rel_bias_mcse[:] as mse_rel_bias_mcse,
      b.mse_rrmse_mcse[:] as mse_rrmse_mcse,
      b.coverage_mcse[:] as coverage_mcse,
      b.ci_length_mcse[:] as ci_length_mcse
    offset 0
  ) v
  cross join lateral unnest(v.areas, v.periods) with ordinality as cell(area, period, position)
);--> statement-breakpoint
CREATE VIEW "surveysim"."replicates" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, cell.area, cell.period, replication,
  nullif(v.estimate[(cell.position - 1) * b.count + replication - b.first + 1], 'NaN') as estimate,
  nullif(v.truth[case when t.fixed_truth then cell.position else (cell.position - 1) * b.count + replication - b.first + 1 end], 'NaN') as truth,
  nullif(v.mse[(cell.position - 1) * b.count + replication - b.first + 1], 'NaN') as mse_estimate,
  ('{ok,boundary,not-converged,failed}'::text[])[get_byte(v.statuses, replication - b.first) + 1] as outcome
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  join surveysim_private.estimates b on (b.study_id, b.scenario) = (c.study_id, c.scenario)
  join surveysim_private.estimators e on (e.study_id, e.scenario, e.estimator) = (b.study_id, b.scenario, b.estimator)
  join surveysim_private.targets t on (t.study_id, t.scenario, t.target) = (b.study_id, b.scenario, b.target)
  cross join lateral (
    select t.areas, t.periods, b.estimate[:] as estimate, b.mse[:] as mse, substr(b.statuses, 1) as statuses,
      (
        select u.truth[:] from surveysim_private.truths u
        where (u.study_id, u.scenario, u.target, u.first) = (b.study_id, b.scenario, b.target, b.first)
      ) as truth
    offset 0
  ) v
  cross join lateral unnest(v.areas, v.periods) with ordinality as cell(area, period, position)
  cross join lateral generate_series(b.first, b.first + b.count - 1) as replication
where b.first <= c.saved
);--> statement-breakpoint
CREATE VIEW "surveysim"."summary" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, b.replications,
  b.areas::integer as areas,
  b.mean_abs_rel_bias,
  b.mean_rmse,
  b.mean_rrmse,
  b.median_rrmse,
  b.max_rrmse,
  b.mean_rel_mse,
  b.mean_coverage,
  b.mean_abs_rel_bias_mcse,
  b.mean_rmse_mcse,
  b.mean_rrmse_mcse,
  b.mean_rel_mse_mcse,
  b.mean_coverage_mcse
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
  join surveysim_private.summaries b on (b.study_id, b.scenario) = (c.study_id, c.scenario)
  join surveysim_private.estimators e on (e.study_id, e.scenario, e.estimator) = (b.study_id, b.scenario, b.estimator)
  join surveysim_private.targets t on (t.study_id, t.scenario, t.target) = (b.study_id, b.scenario, b.target)
where b.replications = c.saved
);--> statement-breakpoint
CREATE VIEW "surveysim"."scenarios" AS (
select s.name as study, c.label as scenario, c.scenario + 1 as position, c.parameters, c.series, c.chunk_size,
  c.saved + coalesce((
      select sum(k.count) from surveysim_private.chunks k
      where (k.study_id, k.scenario) = (c.study_id, c.scenario) and k.state = 'computed'
    ), 0)::integer as completed, c.saved as published, c.finished
from surveysim_private.studies s
  join surveysim_private.scenarios c on c.study_id = s.id
);--> statement-breakpoint
CREATE VIEW "surveysim"."studies" AS (
select s.name as study, s.kind,
  case when s.state = 'running' and not (live.coordinated and live.workers > 0) then 'waiting' else s.state end as state,
  s.replications, p.completed, p.progress,
  case when s.state = 'running' and live.coordinated and live.workers > 0 and p.progress > s.resumed_progress
    then extract(epoch from now() - s.resumed_at)::double precision * (1 - p.progress) / (p.progress - s.resumed_progress)
  end as seconds_left,
  p.scenarios, p.series, s.keep, s.priority, s.uses_code, live.coordinated, live.workers, s.error,
  case when s.kind = 'simulation' then s.definition::jsonb end as definition, s.files::jsonb as files,
  s.numerics_version, s.program_version, s.submitted_at, s.started_at, s.finished_at
from surveysim_private.studies s
  cross join lateral (
    select count(*)::integer as scenarios, sum(c.series)::integer as series, floor(avg(done))::integer as completed,
      sum(c.cost * case when c.finished then 1 else least(1, done::double precision / s.replications) end)
        / sum(c.cost) as progress
    from surveysim_private.scenarios c, lateral (select c.saved + coalesce((
      select sum(k.count) from surveysim_private.chunks k
      where (k.study_id, k.scenario) = (c.study_id, c.scenario) and k.state = 'computed'
    ), 0)::integer as done offset 0) d
    where c.study_id = s.id
  ) p
  cross join lateral (
    select s.state = 'running' and exists (
      select from pg_locks l
      where l.locktype = 'advisory' and l.granted and l.classid = 1397948419 and l.objid = s.id::oid
        and l.objsubid = 2 and l.database = (select oid from pg_database where datname = current_database())
    ) as coordinated, (
      select count(*)::integer from surveysim_private.workers w
      where s.state = 'running' and w.expires_at > now() and w.numerics_version = s.numerics_version
        and (w.allow_code or not s.uses_code) and coalesce(w.study_id, s.id) = s.id
    ) as workers
    offset 0
  ) live
);--> statement-breakpoint
-- What follows is beyond drizzle-kit. Compressing or analysing these columns would cost much time and gain nothing.
ALTER TABLE "surveysim_private"."estimates"
	ALTER "statuses" SET STORAGE EXTERNAL, ALTER "statuses" SET STATISTICS 0,
	ALTER "estimate" SET STORAGE EXTERNAL, ALTER "estimate" SET STATISTICS 0,
	ALTER "mse" SET STORAGE EXTERNAL, ALTER "mse" SET STATISTICS 0;--> statement-breakpoint
ALTER TABLE "surveysim_private"."measures"
	ALTER "n" SET STORAGE EXTERNAL, ALTER "n" SET STATISTICS 0,
	ALTER "truth" SET STORAGE EXTERNAL, ALTER "truth" SET STATISTICS 0,
	ALTER "mean" SET STORAGE EXTERNAL, ALTER "mean" SET STATISTICS 0,
	ALTER "bias" SET STORAGE EXTERNAL, ALTER "bias" SET STATISTICS 0,
	ALTER "rel_bias" SET STORAGE EXTERNAL, ALTER "rel_bias" SET STATISTICS 0,
	ALTER "emp_se" SET STORAGE EXTERNAL, ALTER "emp_se" SET STATISTICS 0,
	ALTER "mse" SET STORAGE EXTERNAL, ALTER "mse" SET STATISTICS 0,
	ALTER "rmse" SET STORAGE EXTERNAL, ALTER "rmse" SET STATISTICS 0,
	ALTER "rrmse" SET STORAGE EXTERNAL, ALTER "rrmse" SET STATISTICS 0,
	ALTER "rel_mse" SET STORAGE EXTERNAL, ALTER "rel_mse" SET STATISTICS 0,
	ALTER "rel_dispersion" SET STORAGE EXTERNAL, ALTER "rel_dispersion" SET STATISTICS 0,
	ALTER "near_enough" SET STORAGE EXTERNAL, ALTER "near_enough" SET STATISTICS 0,
	ALTER "mse_rel_bias" SET STORAGE EXTERNAL, ALTER "mse_rel_bias" SET STATISTICS 0,
	ALTER "mse_rrmse" SET STORAGE EXTERNAL, ALTER "mse_rrmse" SET STATISTICS 0,
	ALTER "coverage" SET STORAGE EXTERNAL, ALTER "coverage" SET STATISTICS 0,
	ALTER "ci_length" SET STORAGE EXTERNAL, ALTER "ci_length" SET STATISTICS 0,
	ALTER "mean_mcse" SET STORAGE EXTERNAL, ALTER "mean_mcse" SET STATISTICS 0,
	ALTER "bias_mcse" SET STORAGE EXTERNAL, ALTER "bias_mcse" SET STATISTICS 0,
	ALTER "rel_bias_mcse" SET STORAGE EXTERNAL, ALTER "rel_bias_mcse" SET STATISTICS 0,
	ALTER "emp_se_mcse" SET STORAGE EXTERNAL, ALTER "emp_se_mcse" SET STATISTICS 0,
	ALTER "mse_mcse" SET STORAGE EXTERNAL, ALTER "mse_mcse" SET STATISTICS 0,
	ALTER "rmse_mcse" SET STORAGE EXTERNAL, ALTER "rmse_mcse" SET STATISTICS 0,
	ALTER "rrmse_mcse" SET STORAGE EXTERNAL, ALTER "rrmse_mcse" SET STATISTICS 0,
	ALTER "rel_mse_mcse" SET STORAGE EXTERNAL, ALTER "rel_mse_mcse" SET STATISTICS 0,
	ALTER "rel_dispersion_mcse" SET STORAGE EXTERNAL, ALTER "rel_dispersion_mcse" SET STATISTICS 0,
	ALTER "near_enough_mcse" SET STORAGE EXTERNAL, ALTER "near_enough_mcse" SET STATISTICS 0,
	ALTER "mse_rel_bias_mcse" SET STORAGE EXTERNAL, ALTER "mse_rel_bias_mcse" SET STATISTICS 0,
	ALTER "mse_rrmse_mcse" SET STORAGE EXTERNAL, ALTER "mse_rrmse_mcse" SET STATISTICS 0,
	ALTER "coverage_mcse" SET STORAGE EXTERNAL, ALTER "coverage_mcse" SET STATISTICS 0,
	ALTER "ci_length_mcse" SET STORAGE EXTERNAL, ALTER "ci_length_mcse" SET STATISTICS 0;--> statement-breakpoint
ALTER TABLE "surveysim_private"."truths"
	ALTER "truth" SET STORAGE EXTERNAL, ALTER "truth" SET STATISTICS 0;--> statement-breakpoint
ALTER TABLE "surveysim_private"."file_pieces"
	ALTER "bytes" SET STORAGE EXTERNAL, ALTER "bytes" SET STATISTICS 0;--> statement-breakpoint
ALTER TABLE "surveysim_private"."kept_pieces"
	ALTER "bytes" SET STORAGE EXTERNAL, ALTER "bytes" SET STATISTICS 0;--> statement-breakpoint
ALTER TABLE "surveysim_private"."scratch_pieces"
	ALTER "bytes" SET STORAGE EXTERNAL, ALTER "bytes" SET STATISTICS 0;--> statement-breakpoint
INSERT INTO "surveysim_private"."deployment" DEFAULT VALUES;
