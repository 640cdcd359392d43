name: m-quantile
description: >-
  M-quantile predictors and robust EBLUPs with their bias corrections, without and with outliers in units and areas
  (Schirripa Spagnolo, Bertarelli, Chambers, Haziza and Salvati, §3). The report draws their min-max comparison.
replications: 1000
population:
  model: synthetic
  areas: 40
  sizes: 100
  columns:
    x: { type: lognormal, intercept: 1, variance: 0.25, draw: each }
    y: { type: linear, intercept: 100, coefficients: { x: 5 }, effect: { variance: 3 }, variance: 6 }
design: { type: stratified, strata: area, size: 200 }
targets:
  y: { mean: y }
estimators:
  eblup: { type: nested-error, covariates: [x], mse: none }
  reblup: { type: reblup, covariates: [x] }
  reblup-bc-3: { type: reblup-bc, covariates: [x], biasTuning: 3 }
  reblup-bc-6: { type: reblup-bc, covariates: [x], biasTuning: 6 }
  reblup-bc-9: { type: reblup-bc, covariates: [x], biasTuning: 9 }
  ceblup-3: { type: ceblup, covariates: [x], biasTuning: 3 }
  ceblup-6: { type: ceblup, covariates: [x], biasTuning: 6 }
  ceblup-9: { type: ceblup, covariates: [x], biasTuning: 9 }
  cbeblup-3: { type: cbeblup, covariates: [x], biasTuning: 3 }
  cbeblup-6: { type: cbeblup, covariates: [x], biasTuning: 6 }
  cbeblup-9: { type: cbeblup, covariates: [x], biasTuning: 9 }
  mq: { type: mq, covariates: [x] }
  mqbc-3: { type: mqbc, covariates: [x], biasTuning: 3 }
  mqbc-6: { type: mqbc, covariates: [x], biasTuning: 6 }
  mqbc-9: { type: mqbc, covariates: [x], biasTuning: 9 }
  mqc-3: { type: mqc, covariates: [x], biasTuning: 3 }
  mqc-6: { type: mqc, covariates: [x], biasTuning: 6 }
  mqc-9: { type: mqc, covariates: [x], biasTuning: 9 }
  mqd: { type: mqd, covariates: [x] }
baseline: eblup
scenarios:
  clean: {}
  outliers:
    # The paper gives no share of outlying units. Areas 37 to 40 are the outlying ones.
    population.columns.y.outliers: { share: 0.03, mean: 20, variance: 150 }
    population.columns.y.effect.outliers: { share: 0.1, mean: 9, variance: 20 }
