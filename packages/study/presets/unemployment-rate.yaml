name: unemployment-rate
description: >-
  A ratio of two area means: plug-in predictors from separate and joint Fay-Herriot models, and the empirical best
  predictor (Wölwer 2023, Tables 5.5 to 5.7).
replications: 2000
population:
  model: area-normal
  areas: 200
  covariates:
    - { name: x1, uniform: [0.49, 0.51] }
    - { name: x2, uniform: [0.49, 0.51] }
  responses:
    # Standard deviations of 0.012 for the area effects and 0.014 for the sampling errors
    - { name: unemployed, intercept: 0, coefficients: { x1: 0.2 }, variance: 0.000144, samplingVariance: 0.000196 }
    - { name: employed, intercept: 0.6, coefficients: { x2: 0.2 }, variance: 0.000144, samplingVariance: 0.000196 }
  effectCorrelation: -0.5
  samplingCorrelation: -0.5
targets:
  rate: { indicator: unemployed / (unemployed + employed) }
estimators:
  fh-plug-in:
    type: fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
    mse: none
  bfh-plug-in:
    type: multivariate-fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
  ebp:
    type: multivariate-fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
    predictor: ebp
baseline: fh-plug-in
grid:
  population.samplingCorrelation: [-0.5, 0, 0.25]
  population.effectCorrelation: [-0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75]
