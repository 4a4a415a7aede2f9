source("common.R")
suppressMessages(library(mclust))

units <- read.csv(arguments[1])
steps <- as.integer(arguments[2])
x <- as.matrix(units[grep("^x", names(units))])
model <- if (ncol(x) == 1) "V" else "VVV"
sampled <- !is.na(units$domain)
labels <- unmap(units$domain[sampled])

# mclust's E and M steps with the sample's domains held fixed are our iteration under unit weights.
parameters <- mstep(data = x[sampled, ], modelName = model, z = labels)$parameters
for (step in seq_len(steps)) {
  z <- estep(data = x, modelName = model, parameters = parameters)$z
  z[sampled, ] <- labels
  parameters <- mstep(data = x, modelName = model, z = z)$parameters
}
emit("shares", parameters$pro)
emit("means", parameters$mean)

# The timing is of its compiled loop, with no R code between the steps.
control <- emControl(tol = 0, itmax = steps)
fit <- timed("seconds", function() suppressWarnings(me(data = x, modelName = model, z = z, control = control)))
emit("iterations", abs(attr(fit, "info")["iterations"]))
