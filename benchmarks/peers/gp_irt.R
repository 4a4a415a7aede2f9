# The same items with a trait that is linear in the features: one chain of 2,000 iterations.
source("common.R")
suppressMessages(library(rjags))

answers <- read.csv(arguments[1])
profiles <- answers[!duplicated(answers$profile), ]
x <- model.matrix(~ scale(x1) + scale(x2) + scale(x3) + group, profiles)[, -1]
data <- list(
  y = answers$successes, n = answers$trials, x = x,
  profile = match(answers$profile, profiles$profile), item = as.integer(factor(answers$item)))
code <- "model {
  for (k in 1:length(y)) {
    y[k] ~ dbin(ilogit(discrimination[item[k]] * trait[profile[k]] - difficulty[item[k]]), n[k])
  }
  for (i in 1:length(x[, 1])) { trait[i] ~ dnorm(inprod(x[i, ], slope), 1) }
  for (d in 1:length(x[1, ])) { slope[d] ~ dnorm(0, 1) }
  for (j in 1:max(item)) {
    discrimination[j] ~ dnorm(0, 1 / 4)
    difficulty[j] ~ dnorm(0, 1 / 25)
  }
}"
start <- list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
draws <- timed("seconds", function() {
  model <- jags.model(textConnection(code), data, start, n.adapt = 1000, quiet = TRUE)
  jags.samples(model, c("trait", "discrimination"), 1000, progress.bar = "none")
})
emit("trait", apply(draws$trait, 1, mean) * sign(mean(draws$discrimination[1, , ])))
