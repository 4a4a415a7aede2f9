source("common.R")
suppressMessages(library(rjags))
load.module("glm", quiet = TRUE)

sample <- read.csv(arguments[1])
cells <- read.csv(arguments[2])
response <- arguments[3]
areas <- unique(cells$area)
design <- function(rows) {
  cbind(1, (rows$meals - 50) / 30, rows$stratum == "kH", rows$stratum == "kM")
}
data <- list(y = sample[[response]], x = design(sample), area = match(sample$area, areas),
             n = nrow(sample), m = length(areas))

# The node's prior makes 1/(1 + 2 theta) uniform. The others are flat on the data's scale.
likelihood <- if (response == "score") {
  "precision ~ dgamma(1e-4, 1e-4)
   for (k in 1:4) { beta[k] ~ dnorm(0, 1e-10) }
   for (j in 1:n) { y[j] ~ dnorm(inprod(x[j, ], beta) + v[area[j]], precision) }"
} else {
  "precision <- 1
   for (k in 1:4) { beta[k] ~ dnorm(0, 1e-4) }
   for (j in 1:n) { y[j] ~ dbern(ilogit(inprod(x[j, ], beta) + v[area[j]])) }"
}
code <- paste("model {", likelihood, "
   shrinkage ~ dunif(0, 1)
   theta <- (1 / shrinkage - 1) / 2
   for (i in 1:m) { v[i] ~ dnorm(0, precision / theta) }
}")

start <- Sys.time()
model <- jags.model(textConnection(code), data, list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1),
                    n.adapt = 500, quiet = TRUE)
warmed <- Sys.time()
draws <- jags.samples(model, c("beta", "v"), 20000, progress.bar = "none")
sampling <- as.numeric(Sys.time() - warmed, units = "secs")

cell_area <- match(cells$area, areas)
linear <- design(cells) %*% draws$beta[, , 1] + draws$v[cell_area, , 1]
expected <- if (response == "score") linear else plogis(linear)
means <- rowsum(expected * cells$count, cell_area) / as.vector(rowsum(cells$count, cell_area))
least <- min(apply(means, 1, posterior::ess_bulk))
emit("seconds", as.numeric(warmed - start, units = "secs") + sampling * 1000 / least)
emit("mean", rowMeans(means))
emit("sd", apply(means, 1, sd))
