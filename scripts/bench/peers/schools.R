# Rscript schools.R <folder> <data|answer|time> [replications]: the schools study with survey, sae and SimDesign.
arguments <- commandArgs(TRUE)
for (package in c("survey", "sae", "SimDesign")) {
  if (!suppressMessages(require(package, character.only = TRUE, quietly = TRUE))) quit(status = 3)
}
data(api)
schools <- apipop[c("cname", "stype", "api00", "api99", "meals", "sch.wide")]
if (arguments[2] == "data") write.csv(schools, file.path(arguments[1], "apipop.csv"), row.names = FALSE)
schools <- transform(schools, cname = factor(cname), score = api00, met = as.numeric(sch.wide == "Yes"),
                     fpc = ave(api00, stype, FUN = length))
counties <- aggregate(cbind(api99, meals, score, met) ~ cname, schools, mean)
counties$N <- as.vector(table(schools$cname))
known <- list(schools = schools, counties = counties, strata = split(seq_len(nrow(schools)), schools$stype))

generate <- function(condition, fixed_objects) {
  sizes <- round(condition$size * lengths(fixed_objects$strata) / nrow(fixed_objects$schools))
  fixed_objects$schools[unlist(Map(sample, fixed_objects$strata, sizes)), ]
}

# Five estimators of two targets in every county. The direct ones and Fay-Herriot come with their variances. The
# nested-error model does not, since sae has only a bootstrap for it: that favours R.
analyse <- function(condition, dat, fixed_objects) {
  counties <- fixed_objects$counties
  design <- svydesign(~1, strata = ~stype, fpc = ~fpc, data = dat)
  w <- weights(design)
  x <- cbind(1, counties$api99, counties$meals)
  beta <- coef(lm(cbind(score, met) ~ api99 + meals, dat, weights = w))
  residuals <- cbind(dat$score, dat$met) - cbind(1, dat$api99, dat$meals) %*% beta
  design <- update(design, score.e = residuals[, 1], met.e = residuals[, 2])
  totals <- svyby(~ score + met + score.e + met.e, ~cname, design, svytotal)
  means <- svyby(~ score + met, ~cname, design, svymean)
  seen <- match(means$cname, counties$cname)
  spread <- function(values, otherwise) replace(rep_len(otherwise, nrow(counties)), seen, values)
  share <- as.vector(tapply(w^2, dat$cname, sum) / tapply(w, dat$cname, sum)^2)[seen]

  estimates <- lapply(c("score", "met"), function(target) {
    y <- dat[[target]]
    pooled <- sum((y - ave(y, dat$cname))^2) / (length(y) - length(seen))
    areas <- cbind(counties[seen, ], direct = means[[target]], v = pooled * pmax(1e-9 * share, share - 1 / counties$N[seen]))
    fh <- mseFH(direct ~ api99 + meals, v, data = areas)$est
    units <- data.frame(y, area = as.integer(dat$cname), dat[c("api99", "meals")])
    all <- seq_len(nrow(counties))
    bhf <- suppressMessages(suppressWarnings(eblupBHF(y ~ api99 + meals, area, all, data.frame(all, x[, -1]),
                                                      data.frame(all, counties$N), data = units)))
    c(spread(totals[[target]], 0) / counties$N,
      spread(means[[target]], NA),
      x %*% beta[, target] + spread(totals[[paste0(target, ".e")]], 0) / counties$N,
      if (isTRUE(fh$fit$convergence)) spread(fh$eblup, x %*% fh$fit$estcoef$beta) else rep(NA, nrow(counties)),
      bhf$eblup$eblup)
  })
  unlist(estimates)
}

summarise <- function(condition, results, fixed_objects) {
  truth <- with(fixed_objects$counties, c(rep(score, 5), rep(met, 5)))
  c(rmse = mean(sqrt(colMeans(sweep(as.matrix(results), 2, truth)^2, na.rm = TRUE)), na.rm = TRUE))
}

result <- list(package = paste(c("SimDesign", "sae", "survey"), sapply(c("SimDesign", "sae", "survey"), function(name)
  format(packageVersion(name))), collapse = ", "), areas = levels(schools$cname))
if (arguments[2] == "answer") {
  result$answer <- analyse(NULL, schools[read.csv(file.path(arguments[1], "sample.csv"))$row, ], known)
}
if (arguments[2] == "time") {
  # SimDesign's forked workers start at once and share the loaded packages, so little is fixed cost.
  cluster <- parallel::makeForkCluster(2)
  result$milliseconds <- 1000 * system.time(runSimulation(
    createDesign(size = c(200, 600)), as.integer(arguments[3]), generate, analyse, summarise, fixed_objects = known,
    parallel = TRUE, cl = cluster, save = FALSE, verbose = FALSE, control = list(allow_na = TRUE, allow_nan = TRUE)))[["elapsed"]]
  parallel::stopCluster(cluster)
}
cat(jsonlite::toJSON(result, digits = NA, auto_unbox = TRUE, na = "null"))
