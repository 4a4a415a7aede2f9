source("common.R")
suppressMessages({ library(posterior); library(coda) })
parameters <- as.integer(arguments[2])
chains <- as.integer(arguments[3])
draws <- as.integer(arguments[4])
values <- readBin(arguments[1], "double", parameters * chains * draws, endian = "big")
values <- array(values, c(draws, chains, parameters))
chain_list <- mcmc.list(lapply(seq_len(chains), function(chain) mcmc(values[, chain, ])))
each <- function(measure) apply(values, 3, measure)

sizes <- timed("ess_seconds", function() list(
  ess_spectral = effectiveSize(chain_list), ess_bulk = each(ess_bulk), ess_tail = each(ess_tail),
  ess_mean = each(ess_mean)))
for (name in names(sizes)) emit(name, sizes[[name]])
emit("rhat", timed("rhat_seconds", function() each(rhat)))
scores <- timed("geweke_seconds", function() geweke.diag(chain_list))
emit("z", t(sapply(scores, function(chain) chain$z)))
