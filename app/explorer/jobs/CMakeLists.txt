patrol_add_library(patrol_jobs SOURCES job.cpp)
