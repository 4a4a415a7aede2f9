# The unrestricted multinomial-Dirichlet model in JAGS: as written, and with theta integrated out.
source("common.R")
suppressMessages(library(rjags))

table <- read.csv(arguments[1])
n <- as.matrix(table[grep("^n[0-9]+$", names(table))])
data <- list(n = n, N = rowSums(n), I = nrow(n), K = ncol(n))

# Normalised exponentials are uniform on the simplex, and JAGS can slice-sample them.
prior <- "
  for (j in 1:K) {
    g[j] ~ dexp(1)
    mu[j] <- g[j] / sum(g)
    alpha[j] <- tau * mu[j]
  }
  rho ~ dunif(0, 1)
  tau <- 1 / rho - 1
  log_tau <- log(tau)"

as_written <- "
  for (i in 1:I) {
    theta[i, 1:K] ~ ddirch(alpha)
    n[i, 1:K] ~ dmulti(theta[i, 1:K], N[i])
  }"

# A Poisson zero with mean -log L contributes the likelihood L, which is below 1.
integrated <- "
  for (i in 1:I) {
    for (j in 1:K) {
      cell[i, j] <- loggam(alpha[j] + n[i, j]) - loggam(alpha[j])
    }
    zero[i] ~ dpois(loggam(tau + N[i]) - loggam(tau) - sum(cell[i, ]))
  }"

run <- function(name, likelihood, data, monitored, draws) {
  inits <- lapply(1:4, function(chain) {
    list(g = colSums(n) / sum(n) * ncol(n), rho = 0.01,
         .RNG.name = "base::Mersenne-Twister", .RNG.seed = chain)
  })
  start <- Sys.time()
  model <- jags.model(textConnection(paste("model {", prior, likelihood, "}")),
                      data, inits, n.chains = 4, n.adapt = 500, quiet = TRUE)
  samples <- jags.samples(model, monitored, draws, progress.bar = "none")
  emit(paste0(name, "_seconds"), as.numeric(Sys.time() - start, units = "secs"))
  # The last two dimensions are the draw and the chain.
  sizes <- lapply(samples, function(x) {
    apply(unclass(x), seq_len(length(dim(x)) - 2), posterior::ess_bulk)
  })
  emit(paste0(name, "_least_ess"), min(unlist(sizes)))
  emit(paste0(name, "_mu"), apply(unclass(samples$mu), 1, mean))
  emit(paste0(name, "_log_tau"), mean(samples$log_tau))
  samples
}

samples <- run("written", as_written, data, c("mu", "log_tau", "theta"), 5000)
emit("theta", t(apply(unclass(samples$theta), 1:2, mean)))
emit("theta_sd", t(apply(unclass(samples$theta), 1:2, sd)))
invisible(run("integrated", integrated, c(data, list(zero = rep(0, nrow(n)))),
              c("mu", "log_tau"), 5000))
