name: unemployment-rate-mse
description: >-
  Three bootstrap estimators of the MSE of an unemployment rate's empirical best predictor (Wölwer 2023, Table 5.8).
replications: 1000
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
  mse1:
    type: multivariate-fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
    predictor: ebp
    mse: bootstrap
    resamples: 500
  mse2:
    type: multivariate-fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
    predictor: ebp
    mse: split-bootstrap
    resamples: 500
  mse3:
    type: multivariate-fay-herriot
    covariates: { unemployed: [x1], employed: [x2] }
    predictor: ebp
    mse: conditional-split-bootstrap
    resamples: 500
