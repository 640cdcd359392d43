# An R function beside the built-in estimator of the same model. Both see the same samples. It needs R with lme4.
name: lme4
replications: 100
population: { file: data/population.csv, area: district }
design: { type: srs, size: 240 }
targets:
  income: { mean: income }
estimators:
  built-in: { type: nested-error, covariates: [age, education] }
  lme4: { type: r, file: lme4.R, covariates: [age, education] }
baseline: built-in
