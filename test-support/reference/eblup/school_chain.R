# Writes expected_school_*.csv. Run from the top of the checkout:
#   Rscript test-support/reference/eblup/school_chain.R
suppressMessages({ library(survey); library(metafor) })
save <- function(table, name) {
  path <- file.path("test-support/reference/eblup", name)
  write.csv(table, path, row.names = FALSE, quote = FALSE, na = "")
}
schools <- read.csv("examples/data/apistrat.csv")
counties <- read.csv("examples/data/api_counties.csv")

design <- svydesign(~1, strata = ~stype, weights = ~pw, fpc = ~fpc, data = schools)
by_county <- svyby(~api00, ~cname, design, svymean)
at <- match(counties$cname, by_county$cname)
direct <- by_county$api00[at]
direct_se <- ifelse(by_county$se[at] > 1e-8, by_county$se[at], NA)
n <- as.vector(table(factor(schools$cname, counties$cname)))
x <- as.matrix(counties[c("meals", "ell")])

# metafor's errors lack the term 2 g3 for the estimated variance.
fay_herriot <- function(psi) {
  used <- !is.na(psi)
  fit <- rma(direct[used], psi[used], mods = x[used, ], control = list(threshold = 1e-10, maxiter = 1000))
  synthetic <- predict(fit, newmods = unname(x))
  estimate <- synthetic$pred
  mse <- fit$tau2 + synthetic$se^2
  total <- fit$tau2 + psi[used]
  estimate[used] <- blup(fit)$pred
  mse[used] <- blup(fit)$se^2 + 2 * psi[used]^2 / total^3 * 2 / sum(total^-2)
  data.frame(estimate, se = sqrt(mse))
}
model <- fay_herriot(direct_se^2)
usable <- !is.na(direct_se)
unit_variance <- sum((n^2 * direct_se^2)[usable]) / sum(n[usable] - 1)
pooled <- fay_herriot(ifelse(n > 0, unit_variance / n, NA))
save(data.frame(area = counties$cname, n, direct, direct_se, model, pooled = pooled), "expected_school_areas.csv")

line <- lm(direct ~ model$estimate)
fitted <- summary(line)$coefficients
z <- (model$estimate - direct) / sqrt(model$se^2 + direct_se^2)
m <- model$estimate[n > 0]
slope_expected <- 1 + sum(model$se[n > 0]^2) / sum((m - mean(m))^2)
around_expected <- sum((direct[n > 0] - mean(m) - slope_expected * (m - mean(m)))^2)
f <- (around_expected - deviance(line)) / 2 / sigma(line)^2
cv <- (model$se / model$estimate)[n > 0]
direct_cv <- (direct_se / direct)[n > 0]
error <- model$estimate - counties$true_mean_api00
values <- c(
  goodness_of_fit = sum(z^2, na.rm = TRUE),
  goodness_of_fit_df = sum(usable),
  goodness_of_fit_p = pchisq(sum(z^2, na.rm = TRUE), sum(usable), lower.tail = FALSE),
  intercept = fitted[1, 1], intercept_se = fitted[1, 2], slope = fitted[2, 1], slope_se = fitted[2, 2],
  regression_p = pf(f, 2, df.residual(line), lower.tail = FALSE),
  slope_expected = slope_expected,
  correlation = cor(direct, model$estimate, use = "complete.obs"),
  median_cv = median(cv), median_cv_direct = median(direct_cv, na.rm = TRUE),
  share_cv_under_20 = mean(cv < 0.2), share_cv_under_20_direct = mean(!is.na(direct_cv) & direct_cv < 0.2),
  rmse = sqrt(mean(error^2)), bias = mean(error), coverage = mean(abs(error) <= qnorm(0.975) * model$se))
save(data.frame(name = names(values), value = values), "expected_school_evaluation.csv")
