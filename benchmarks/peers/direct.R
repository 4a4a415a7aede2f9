source("common.R")
suppressMessages(library(survey))

sample <- read.csv(arguments[1])
design <- svydesign(~psu, strata = ~stratum, weights = ~weight, data = sample)
means <- timed("seconds", function() svyby(~y, ~area, design, svymean))
emit("estimate", coef(means))
emit("se", SE(means))
