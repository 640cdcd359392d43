CREATE VIEW "surveysim"."gini" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, d.period, count(*)::integer as n,
  avg(g.estimate) as gini, avg(g.truth) as true_gini, avg(g.estimate - g.truth) as gini_bias,
  stddev_samp(g.estimate) / sqrt(count(*)) as gini_mcse, stddev_samp(g.estimate - g.truth) / sqrt(count(*)) as gini_bias_mcse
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
  cross join lateral generate_series(b.first, b.first + b.count - 1) as replication
  cross join lateral (
    select period, count(*)::integer as areas, sum(x) as estimate_sum, sum(y) as truth_sum,
      array_agg(x order by x) as estimates, array_agg(y order by y) as truths
    from (
      select cell.period, v.estimate[(cell.position - 1) * b.count + replication - b.first + 1] as x,
        v.truth[case when t.fixed_truth then cell.position else (cell.position - 1) * b.count + replication - b.first + 1 end] as y
      from unnest(v.areas, v.periods) with ordinality as cell(area, period, position)
    ) cells
    where x <> 'NaN' and y <> 'NaN' group by period having count(*) > 1 and sum(x) > 0 and sum(y) > 0
  ) d
  cross join lateral (
    select sum((2 * i - d.areas - 1) * x) / (d.areas * d.estimate_sum) as estimate,
      sum((2 * i - d.areas - 1) * y) / (d.areas * d.truth_sum) as truth
    from (select unnest(d.estimates) as x, unnest(d.truths) as y, generate_series(1, d.areas) as i) ranked
  ) g
where b.first <= c.saved
group by s.name, c.label, c.parameters, e.label, t.label, d.period
);--> statement-breakpoint
CREATE VIEW "surveysim"."lorenz" AS (
select s.name as study, c.label as scenario, c.parameters, e.label as estimator, t.label as target, d.period, k / 20::double precision as share, count(*)::integer as n,
  avg(p.estimate) as lorenz, avg(p.truth) as true_lorenz, stddev_samp(p.estimate) / sqrt(count(*)) as lorenz_mcse,
  percentile_cont(0.05) within group (order by p.estimate) as lorenz_low,
  percentile_cont(0.95) within group (order by p.estimate) as lorenz_high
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
  cross join lateral generate_series(b.first, b.first + b.count - 1) as replication
  cross join lateral (
    select period, count(*)::integer as areas, sum(x) as estimate_sum, sum(y) as truth_sum,
      array_agg(x order by x) as estimates, array_agg(y order by y) as truths
    from (
      select cell.period, v.estimate[(cell.position - 1) * b.count + replication - b.first + 1] as x,
        v.truth[case when t.fixed_truth then cell.position else (cell.position - 1) * b.count + replication - b.first + 1 end] as y
      from unnest(v.areas, v.periods) with ordinality as cell(area, period, position)
    ) cells
    where x <> 'NaN' and y <> 'NaN' group by period having count(*) > 1 and sum(x) > 0 and sum(y) > 0
  ) d
  cross join lateral (
    select array_agg(x order by i) as estimates, array_agg(y order by i) as truths
    from (select i, sum(x) over w as x, sum(y) over w as y from (select unnest(d.estimates) as x, unnest(d.truths) as y, generate_series(1, d.areas) as i) ranked window w as (order by i)) running
  ) sums
  cross join generate_series(0, 20) as k
  cross join lateral (select k * d.areas / 20 as whole, k * d.areas % 20 / 20::double precision as part) place
  cross join lateral (
    select (coalesce(sums.estimates[whole], 0) + part * coalesce(d.estimates[whole + 1], 0)) / d.estimate_sum as estimate,
      (coalesce(sums.truths[whole], 0) + part * coalesce(d.truths[whole + 1], 0)) / d.truth_sum as truth
  ) p
where b.first <= c.saved
group by s.name, c.label, c.parameters, e.label, t.label, d.period, k
);