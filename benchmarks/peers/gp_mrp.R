# Arguments: the sample, the population, the item, the area-level covariates, the grouping factors, and
# "once" to do the job a single time, as a script would. nAGQ = 0 is glmer's fastest setting.
source("common.R")
suppressMessages(library(lme4))

sample <- read.csv(arguments[1])
cells <- read.csv(arguments[2])
fixed <- strsplit(arguments[4], ",")[[1]]
groups <- setdiff(strsplit(arguments[5], ",")[[1]], "sex")
for (name in fixed) {
  cells[[name]] <- (cells[[name]] - mean(sample[[name]])) / sd(sample[[name]])
  sample[[name]] <- as.numeric(scale(sample[[name]]))
}
sample$yes <- sample[[arguments[3]]]
sample$no <- 1 - sample$yes

# glmer gets the same saving as we do from adding up equal respondents.
formula <- reformulate(c("sex", fixed, sprintf("(1 | %s)", c(groups, "state"))), "cbind(yes, no)")
grouped <- aggregate(sample[c("yes", "no")], sample[c("state", "sex", groups, fixed)], sum, na.rm = TRUE)
grouped <- grouped[grouped$yes + grouped$no > 0, ]
estimate <- function() {
  model <- suppressMessages(glmer(formula, grouped, binomial, nAGQ = 0))
  chance <- predict(model, cells, type = "response", allow.new.levels = TRUE)
  state <- factor(cells$state, unique(cells$state))
  tapply(chance * cells$n_holdout, state, sum) / tapply(cells$n_holdout, state, sum)
}
emit("estimate", if (identical(arguments[6], "once")) estimate() else timed("seconds", estimate))
