# Composite estimators on the output of `surveysim panel extend`. Copy this file beside panel.csv.
name: own-panel
replications: 500
population: { file: panel.csv, area: region, cluster: household }
design: { type: rotating-panel, fraction: 0.05, rotation: 2-(2)-2 }
targets:
  employed-level: { total: status, equals: employed, per: quarter }
  employed-change: { total: status, equals: employed, per: quarter, change: previous }
estimators:
  greg: { type: greg, covariates: [region, factor(sex)] }
  mr2: { type: mr2, covariates: [region, factor(sex)], keys: [employed, unemployed] }
baseline: greg
