source("common.R")

sample <- read.csv(arguments[1])
sample$area <- factor(sample$area)
model <- reformulate(c(grep("^x", names(sample), value = TRUE), "(1 | area)"), "y")

if (arguments[2] == "glmer") {
  suppressMessages(library(lme4))
  fit <- timed("seconds", function() glmer(model, sample, binomial, nAGQ = 0))
  emit("variance", VarCorr(fit)$area)
  # The answers to compare are those at the given variance.
  stay <- function(par, fn, lower, upper, control) list(par = par, fval = fn(par), conv = 0)
  fit <- glmer(model, sample, binomial, nAGQ = 0,
               start = list(theta = sqrt(as.numeric(arguments[3]))),
               control = glmerControl(optimizer = stay, calc.derivs = FALSE, tolPwrss = 1e-12))
  coefficients <- coef(summary(fit))
  effects <- ranef(fit, condVar = FALSE)$area[[1]]
} else {
  suppressMessages(library(glmmTMB))
  fit <- timed("seconds", function() glmmTMB(model, sample, binomial))
  coefficients <- coef(summary(fit))$cond
  emit("variance", VarCorr(fit)$cond$area)
  # Taken from the fit itself, since ranef() would add seconds to the process's time.
  parameters <- fit$fit$parfull
  effects <- parameters[names(parameters) == "b"]
}
emit("estimate", coefficients[, 1])
emit("se", coefficients[, 2])
emit("effect", effects)
