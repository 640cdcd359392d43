# Rscript fits.R <call> <folder> <answer|time>: one peer's fit to the folder's data. Prints JSON.
arguments <- commandArgs(TRUE)
d <- read.csv(file.path(arguments[2], "data.csv"))

# Each entry gives its package, and a function that prepares the data and returns the timed call and its answer.
peers <- list(
  mseFH = list("sae", function() list(
    fit = function() sae::mseFH(y1 ~ x1 + x2, v1, method = "REML", data = d),
    answer = function(m) c(m$est$eblup, m$mse))),
  eblup_fh = list("fastsae", function() list(
    fit = function() fastsae::eblup_fh(y1 ~ x1 + x2, vardir = "v1", data = d, print_result = FALSE),
    answer = function(m) c(m$df_eblup$eblup, m$df_eblup$mse))),
  eblupMFH1 = list("msae", function() list(
    fit = function() msae::eblupMFH1(list(f1 = y1 ~ x1 + x2, f2 = y2 ~ x1 + x2), c("v1", "v2", "v12"), data = d),
    answer = function(m) unlist(m$eblup))),
  rma.mv = list("metafor", function() {
    long <- data.frame(area = d$area, response = gl(2, nrow(d)), y = c(d$y1, d$y2), x1 = d$x1, x2 = d$x2)
    v <- rbind(cbind(diag(d$v1), diag(d$v12)), cbind(diag(d$v12), diag(d$v2)))
    list(
      fit = function() metafor::rma.mv(y ~ 0 + response + response:(x1 + x2), v, random = ~ response | area,
                                       struct = "UN", data = long),
      answer = function(m) long$y - v %*% solve(m$M, long$y - fitted(m)))
  }),
  lmer = list("lme4", function() list(
    fit = function() lme4::lmer(y ~ x1 + x2 + (1 | area), d),
    answer = function(m) c(lme4::fixef(m), as.data.frame(lme4::VarCorr(m))$vcov))),
  fitsaemodel = list("rsae", function() list(
    fit = function() rsae::fitsaemodel("ml", rsae::saemodel(y ~ x1 + x2, area = ~area, data = d)),
    answer = function(m) c(m$beta, rev(m$theta)))),
  glmer = list("lme4", function() list(
    fit = function() lme4::glmer(z ~ x1 + x2 + (1 | area), d, binomial),
    answer = function(m) c(lme4::fixef(m), as.data.frame(lme4::VarCorr(m))$vcov))),
  calibrate = list("survey", function() {
    population <- read.csv(file.path(arguments[2], "population.csv"))
    x <- paste0("x", 1:20)
    totals <- population$N * c(`(Intercept)` = 1, unlist(population[x]))
    design <- survey::svydesign(~1, weights = ~w, data = d)
    list(
      fit = function() survey::svytotal(~y, survey::calibrate(design, reformulate(x), totals)),
      answer = function(m) c(coef(m), vcov(m)))
  })
)

package <- peers[[arguments[1]]][[1]]
if (!suppressMessages(require(package, character.only = TRUE, quietly = TRUE))) quit(status = 3)
peer <- peers[[arguments[1]]][[2]]()
result <- list(package = paste(package, packageVersion(package)), answer = as.numeric(peer$answer(peer$fit())))
if (arguments[3] == "time") {
  batch <- function(calls) sum(system.time(for (i in seq_len(calls)) peer$fit())[c("user.self", "sys.self")]) / calls
  calls <- ceiling(0.3 / max(batch(3), 5e-4))
  result$milliseconds <- 1000 * median(replicate(7, batch(calls)))
}
cat(jsonlite::toJSON(result, digits = NA, auto_unbox = TRUE))
