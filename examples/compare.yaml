# Five standard estimators of district incomes and employment rates, at two sample sizes.
name: compare
replications: 500
population: { file: data/population.csv, area: district }
design: { type: stratified, strata: region, allocation: proportional, size: 240 }
targets:
  income: { mean: income }
  employment: { mean: employed, equals: "yes" }
estimators:
  ht: { type: horvitz-thompson }
  direct: { type: hajek }
  greg: { type: greg, covariates: [age, education] }
  fh: { type: fay-herriot, covariates: [age, education] }
  eblup: { type: nested-error, covariates: [age, education] }
baseline: direct
grid:
  design.size: [120, 240]
