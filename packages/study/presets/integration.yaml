name: integration
description: >-
  Five ways to integrate the best predictor of an unemployment rate, in three forms, for one area with known parameters
  (Wölwer 2023, Tables 5.3 and 5.4).
replications: 1000
population:
  model: area-normal
  areas: 1
  responses:
    # The means of the preset unemployment-rate, with both covariates at 0.5
    - { name: unemployed, intercept: 0.1, variance: 0.000144, samplingVariance: 0.000196 }
    - { name: employed, intercept: 0.7, variance: 0.000144, samplingVariance: 0.000196 }
  effectCorrelation: -0.5
  samplingCorrelation: -0.5
targets:
  rate: { indicator: unemployed / (unemployed + employed) }
estimators:
  plug-in: { type: multivariate-fay-herriot, method: known, mse: none }
  best:
    type: multivariate-fay-herriot
    method: known
    mse: none
    predictor: ebp
    integration: { form: I1, method: gauss-hermite, evaluations: 25 }
baseline: plug-in
grid:
  estimators.best.integration.form: [I1, I2, I3]
  estimators.best.integration.method: [monte-carlo, antithetic, gauss-hermite, halton, sobol]
  # Gauss-Hermite takes the nearest square: 25 for 24
  estimators.best.integration.evaluations: [16, 24, 100, 400, 2500, 10000, 40000]
