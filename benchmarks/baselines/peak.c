/* The peak of one core: independent fused multiply-adds on the widest registers, with no memory traffic.
 *
 *   cc -O3 -march=native -ffp-contract=fast peak.c -o peak && ./peak
 */
#include <stdio.h>
#include <time.h>

#if defined __AVX512F__
#define WIDTH 8
#elif defined __AVX__
#define WIDTH 4
#else
#define WIDTH 2
#endif
enum { CHAINS = 12, ROUNDS = 300000000 };
typedef double Vector __attribute__((vector_size(8 * WIDTH)));

int main(void) {
  volatile double seed = 0.5; /* unknown to the compiler */
  Vector zero = {0}, factor = zero + seed, sums[CHAINS], total = zero;
  struct timespec t0, t1;
  for (int k = 0; k < CHAINS; k++) sums[k] = zero + seed * k;
  clock_gettime(CLOCK_MONOTONIC, &t0);
  for (int round = 0; round < ROUNDS; round++) {
#pragma GCC unroll 12
    for (int k = 0; k < CHAINS; k++) sums[k] = sums[k] * factor + factor;
  }
  for (int k = 0; k < CHAINS; k++) total += sums[k];
  for (int lane = 0; lane < WIDTH; lane++) seed = total[lane];
  clock_gettime(CLOCK_MONOTONIC, &t1);
  double nanoseconds = 1e9 * (t1.tv_sec - t0.tv_sec) + (t1.tv_nsec - t0.tv_nsec);
  printf("{\"gflops\": %.4g}\n", 2.0 * WIDTH * CHAINS * ROUNDS / nanoseconds);
}
