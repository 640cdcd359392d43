name: dacseis
description: >-
  The standard small area estimators in the German Microcensus, for four classifications of areas and three targets
  (Magg, Münnich and others 2004, §3.1). The population is a synthetic stand-in for Saarland, comparable in pattern only.
replications: 1000
population:
  model: synthetic
  # Saarland's 1,087,930 persons, in three regional classes of eight districts each.
  # Beyond these sizes and the close tie of registration to unemployment, every number is an assumption.
  areas: 24
  sizes: 45330
  columns:
    region: { type: runs, per: area, length: 8 }
    cluster: { type: runs, length: [10, 30], within: area }
    house:
      type: categorical
      per: cluster
      levels: [small, medium, large, institution, new]
      shares: [60, 18, 14, 2, 6]
    stratum: { type: cross, of: [region, house] }
    aged25to65: { type: logit, intercept: 0.25, coefficients: { house=institution: -1.5 }, effect: { variance: 0.01 } }
    female: { type: logit, intercept: 0.05, coefficients: { house=institution: 0.6 }, effect: { variance: 0.002 } }
    graduate:
      type: logit
      intercept: -3.8
      coefficients: { aged25to65: 1.5, female: -0.5, house=new: 0.5 }
      effect: { variance: 0.1 }
    unemployed:
      type: logit
      intercept: -4.2
      coefficients:
        { aged25to65: 1.5, female: -0.2, graduate: -0.6, house=medium: 0.4, house=large: 0.7, house=institution: -0.7 }
      effect: [{ variance: 0.02 }, { variance: 0.1, by: cluster }]
    registered: { type: logit, intercept: -5.8, coefficients: { unemployed: 8.6 }, effect: { variance: 0.05 } }
    # The household scenarios read each unit as a household, described by its head.
    others:
      type: poisson
      intercept: 0
      coefficients: { aged25to65: 0.4, house=medium: -0.2, house=large: -0.5, house=institution: -2.5 }
      effect: { variance: 0.005 }
    income: # equivalised
      type: lognormal
      intercept: 7.5
      coefficients:
        {
          aged25to65: 0.2,
          female: -0.12,
          graduate: 0.45,
          unemployed: -0.45,
          others: -0.04,
          house=large: -0.1,
          house=institution: -0.4,
        }
      effect: [{ variance: 0.001 }, { variance: 0.02, by: cluster }]
      variance: 0.16
design: { type: cluster, cluster: cluster, strata: stratum, fraction: 0.01, minimum: 2 }
targets:
  unemployed: { mean: unemployed }
estimators:
  national: { type: national-mean }
  direct: { type: hajek }
  greg: { type: greg, covariates: &registration [registered], form: hajek }
  synthetic-a: { type: synthetic-a, covariates: *registration }
  synthetic-b: { type: synthetic-b, covariates: *registration }
  eblup-a: { type: eblup-a, covariates: *registration }
  eblup-b: { type: eblup-b, covariates: *registration }
baseline: direct
scenarios:
  unemployed by registration: {}
  unemployed by demography:
    estimators:
      national: { type: national-mean }
      direct: { type: hajek }
      greg: { type: greg, covariates: &demography [aged25to65, female, graduate], form: hajek }
      synthetic-a: { type: synthetic-a, covariates: *demography }
      synthetic-b: { type: synthetic-b, covariates: *demography }
      eblup-a: { type: eblup-a, covariates: *demography }
      eblup-b: { type: eblup-b, covariates: *demography }
  single households:
    population.sizes: 21436 # 514,464 households
    population.columns.cluster.length: [6, 12]
    targets: { single: { mean: others, equals: 0 } }
    estimators:
      national: { type: national-mean }
      direct: { type: hajek }
      greg: { type: greg, covariates: &single [aged25to65, female, income], form: hajek }
      synthetic-a: { type: synthetic-a, covariates: *single }
      synthetic-b: { type: synthetic-b, covariates: *single }
      eblup-a: { type: eblup-a, covariates: *single }
      eblup-b: { type: eblup-b, covariates: *single }
  income:
    population.sizes: 21436 # 514,464 households
    population.columns.cluster.length: [6, 12]
    targets: { income: { mean: income } }
    estimators:
      national: { type: national-mean }
      direct: { type: hajek }
      greg: { type: greg, covariates: &income [aged25to65, female, graduate, unemployed, others], form: hajek }
      synthetic-a: { type: synthetic-a, covariates: *income }
      synthetic-b: { type: synthetic-b, covariates: *income }
      eblup-a: { type: eblup-a, covariates: *income }
      eblup-b: { type: eblup-b, covariates: *income }
# With fewer areas than coefficients the area-level model cannot be fitted, and synthetic-b and eblup-b say so.
grid:
  # Regional classes (3), house size classes (5), both crossed (15), and districts (24).
  population.area: [region, house, stratum, area]
