source("common.R")

sample <- read.csv(arguments[1])
sample$area <- factor(sample$area)
model <- reformulate(c(grep("^x", names(sample), value = TRUE), "(1 | area)"), "y")

if (arguments[2] == "glmer") {
  suppressMessages(library(lme4))
  fit <- timed("seconds", function() glmer(model, sample, binomial, nAGQ = 0))
  coefficients <- coef(summary(fit))
  emit("variance", VarCorr(fit)$area)
  linear <- predict(fit)
} else {
  suppressMessages(library(glmmTMB))
  fit <- timed("seconds", function() glmmTMB(model, sample, binomial))
  coefficients <- coef(summary(fit))$cond
  emit("variance", VarCorr(fit)$cond$area)
  # Taken from the fit itself, since predict() would add seconds to the process's time.
  parameters <- fit$fit$parfull
  effects <- parameters[names(parameters) == "b"]
  linear <- getME(fit, "X") %*% coefficients[, 1] + effects[sample$area]
}
emit("estimate", coefficients[, 1])
emit("se", coefficients[, 2])
emit("mean", tapply(plogis(as.numeric(linear)), sample$area, mean))
