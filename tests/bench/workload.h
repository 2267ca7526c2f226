/* Mill programs to time, the same at every run. Each starts at machine zero, rapids to Z1 over its
 * first point, plunges, cuts so many blocks and retracts. */
#ifndef TESTS_BENCH_WORKLOAD_H
#define TESTS_BENCH_WORKLOAD_H

/* Raster finishing of a wavy surface, in lines of 0.05 to 0.3 mm. */
void workload_surface(const char *path, int blocks, int feed);
/* A circle of radius 20 mm, in chords of 0.1 mm at F6000. */
void workload_chords(const char *path, int laps);
/* Trochoidal slots, in lines and arcs at F2400. */
void workload_arcs(const char *path, int blocks);

#endif
