# Arguments: the areas' table, sorted by area and period, and the links between areas 0, 1, 2 and so on.
source("common.R")
emit("installed", requireNamespace("sae", quietly = TRUE))
if (!requireNamespace("sae", quietly = TRUE)) quit()
suppressMessages(library(sae))
emit("fast_blas", grepl("openblas|mkl|blis|accelerate", extSoftVersion()[["BLAS"]], ignore.case = TRUE))
rows <- read.csv(arguments[1])
links <- as.matrix(read.csv(arguments[2])) + 1
areas <- max(rows$area) + 1
periods <- nrow(rows) / areas
weights <- matrix(0, areas, areas)
weights[rbind(links, links[, 2:1])] <- 1
weights <- weights / rowSums(weights)
if (periods == 1) {
  fit <- timed("seconds", function() mseSFH(y ~ x1 + x2, variance, weights, data = rows))
  emit("estimate", fit$est$eblup)
} else {
  fit <- timed("seconds", function() eblupSTFH(y ~ x1 + x2, areas, periods, variance, weights, data = rows))
  emit("estimate", fit$eblup)
}
