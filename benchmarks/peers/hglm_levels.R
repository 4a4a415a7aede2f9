source("common.R")
suppressMessages(library(glmmTMB))

sample <- read.csv(arguments[1])
sample$area <- factor(sample$area)
sample$job <- factor(sample$job)
# glmmTMB's fastest settings: a sparse design, no check of its rank, and no standard errors.
fit <- timed("seconds", function() {
  glmmTMB(y ~ x + job + (1 | area), sample, binomial, sparseX = c(cond = TRUE), se = FALSE,
          control = glmmTMBControl(rank_check = "skip"))
})
parameters <- fit$fit$par
emit("estimate", parameters[names(parameters) == "beta"])
emit("variance", exp(2 * parameters[names(parameters) == "theta"]))
