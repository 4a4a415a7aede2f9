source("common.R")
suppressMessages(library(survey))

sample <- read.csv(arguments[1])
design <- svrepdesign(
  variables = sample[c("area", "y")], weights = sample$weight, repweights = sample[grep("^rep", names(sample))],
  type = "successive-difference", combined.weights = TRUE, mse = TRUE)
means <- timed("seconds", function() svyby(~y, ~area, design, svymean))
emit("estimate", coef(means))
emit("se", SE(means))
