name: missing-direct
description: >-
  Three responses, the first with no direct estimate in half of the areas: separate models, a joint model of the
  complete areas, and one of all that is observed (Wölwer 2023, Tables 6.2 to 6.11).
replications: 1000
population:
  model: area-normal
  areas: 200
  covariates:
    - { name: x1, uniform: [10, 100] }
    - { name: x2, uniform: [10, 100] }
    - { name: x3, uniform: [10, 100] }
  responses:
    - { name: y1, intercept: 2, coefficients: { x1: 3 }, variance: 2, samplingVariance: 3, missing: 0.5 }
    - { name: y2, intercept: 2, coefficients: { x2: 3 }, variance: 2, samplingVariance: 3 }
    - { name: y3, intercept: 2, coefficients: { x3: 3 }, variance: 2, samplingVariance: 3 }
  # Between y1 and y2, y1 and y3, y2 and y3
  effectCorrelation: [0.5, 0.75, 0.25]
  samplingCorrelation: [-0.5, 0, 0]
targets:
  y1: { mean: y1 }
  y2: { mean: y2 }
  y3: { mean: y3 }
  beta11: { parameter: beta.y1.intercept }
  beta12: { parameter: beta.y1.x1 }
  variance1: { parameter: variance.y1 }
  rho12: { parameter: correlation.y1.y2 }
  rho13: { parameter: correlation.y1.y3 }
estimators:
  fh:
    type: fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
  mfh:
    type: multivariate-fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
    missing: complete-case
  mmfh:
    type: multivariate-fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
  fh-ml:
    type: fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
    method: ml
    targets: [beta11, beta12, variance1, rho12, rho13]
  mfh-ml:
    type: multivariate-fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
    missing: complete-case
    method: ml
    targets: [beta11, beta12, variance1, rho12, rho13]
  mmfh-ml:
    type: multivariate-fay-herriot
    covariates: { y1: [x1], y2: [x2], y3: [x3] }
    method: ml
    targets: [beta11, beta12, variance1, rho12, rho13]
baseline: mmfh
scenarios:
  D=100: { population.areas: 100 }
  D=200: { population.areas: 200 }
  D=300: { population.areas: 300 }
  # With the other two correlations as they are, -0.75 and -0.5 would give no covariance matrix.
  rho12=-0.25: { population.effectCorrelation: [-0.25, 0.75, 0.25] }
  rho12=0: { population.effectCorrelation: [0, 0.75, 0.25] }
  rho12=0.25: { population.effectCorrelation: [0.25, 0.75, 0.25] }
  rho12=0.75: { population.effectCorrelation: [0.75, 0.75, 0.25] }
