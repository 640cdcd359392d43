# The EBLUP of each area's mean under the nested-error model (Battese, Harter and Fuller 1988), fitted by lme4.
suppressPackageStartupMessages(library(lme4))

estimate <- function(sample, areas, covariates) {
  fit <- lmer(
    reformulate(c(covariates, "(1 | area)"), response = "y"), sample,
    control = lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-9))
  )
  beta <- fixef(fit)
  effect <- ranef(fit)$area[as.character(areas$area), 1]
  effect[is.na(effect)] <- 0
  predicted <- beta[1] + drop(as.matrix(areas[names(beta)[-1]]) %*% beta[-1]) + effect

  # Sampled units count with their own values, not with their predictions.
  residual <- tapply(residuals(fit), sample$area, sum, default = 0)
  data.frame(area = areas$area, estimate = predicted + residual / areas$N)
}
