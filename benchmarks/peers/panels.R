# Writes one panel of real populations into a folder: each case's cells, units, true means and samples, and a list of the cases.
arguments <- commandArgs(TRUE)
folder <- arguments[2]
source("panels/simple.R")
source("panels/clustered.R")
clustered <- arguments[1] == "clustered"
cases <- if (clustered) open_cluster_cases() else open_cases()
for (name in names(cases)) {
  own <- file.path(folder, name)
  if (clustered) write_cluster_case(cases[[name]], own, 40) else write_case(cases[[name]], own, 50)
  write.csv(cases[[name]]$units, file.path(own, "units.csv"), row.names = FALSE)
}
listed <- function(field) sapply(cases, function(case) paste(case[[field]], collapse = ","))
write.csv(data.frame(case = names(cases), family = listed("family"), numeric = listed("numeric"), categorical = listed("categorical")),
          file.path(folder, "cases.csv"), row.names = FALSE)
