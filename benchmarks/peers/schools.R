# Hands over the 6,194 California schools that the survey package ships as apipop.
source("common.R")
data(api, package = "survey")
emit("county", factor(apipop$cname))
emit("stype", apipop$stype)
emit("met_target", apipop$sch.wide == "Yes")
for (name in c("api00", "meals", "ell")) emit(name, apipop[[name]])
