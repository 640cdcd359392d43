name: simulation-kinds
description: >-
  Horvitz-Thompson and GREG under the kinds of simulation of Burgard (thesis, §5.1, Table 5.1), with the three designs of
  his Figure 5.1. Every population is synthetic; for the sixth kind, design-based, give the study a file of real data.
replications: 10000
population:
  model: synthetic
  sizes: 4500
  truth: model
  columns:
    # x and y have variance 1 and correlation 0.8. The mean of y is 10, not 0, so that relative measures exist.
    x: { type: linear, draw: each }
    e: { type: linear, draw: each }
    y: { type: linear, intercept: 10, coefficients: { x: 0.8, e: 0.6 }, variance: 0 }
    # Nine cells of equal probability.
    xThird: { type: classes, of: x, breaks: [-0.4307273, 0.4307273] }
    eThird: { type: classes, of: e, breaks: [-0.4307273, 0.4307273] }
    cell: { type: cross, of: [xThird, eThird] }
design: { type: srs, size: 45 }
targets:
  y: { mean: y }
estimators:
  ht: { type: horvitz-thompson }
  greg: { type: greg, covariates: [x] }
baseline: ht
scenarios:
  pure-model-based: { design.draw: once }
  model-based: { design.draw: once, population.columns.x.draw: once }
  model-and-design-srs: {}
  model-and-design-stratified: { design: { type: stratified, strata: cell, size: 45, allocation: equal } }
  model-and-design-cluster: { design: { type: two-stage, cluster: cell, size: 3, within: 15 } }
  smooth-design-based: { population.truth: finite, population.columns.x.draw: once, population.columns.e.draw: once }
  # Skewed, with a few outliers, as business data are.
  realistic-design-based:
    population.truth: finite
    population.columns.x: { type: lognormal, variance: 0.5 }
    population.columns.e: { type: linear, variance: 0.5, outliers: { share: 0.02, mean: 3, variance: 16 } }
