package org.hazmap.tree;

import java.util.Arrays;

/**
 * The total of every end branch of a sample, in whole numbers of 15 bits. Four share a long, so
 * that they are summed and counted in loops that the JIT vectorises. For the use of one thread.
 */
final class RoundedTotals {
  /** No total may be larger. */
  static final int MOST = 0x7fff;

  private static final int LANES = 4;
  private static final int BITS = 16;
  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long TOPS = ONES << (BITS - 1);

  /** Counting goes on until only so many end branches are left to be sorted. */
  private static final int FEW = 12;

  private final int size;
  private final long[] totals;
  private final int[] few = new int[FEW];

  RoundedTotals(int size) {
    this.size = size;
    totals = new long[words(size)];
  }

  private static int words(int size) {
    return (size + LANES - 1) / LANES;
  }

  /** Marks the end branches that take a variant. */
  static long[] mask(char[] taken, int variant) {
    long[] mask = new long[words(taken.length)];
    for (int i = 0; i < taken.length; i++) {
      mask[i / LANES] |= taken[i] == variant ? (long) MOST << (i % LANES * BITS) : 0;
    }
    return mask;
  }

  /** Each end branch gets the sum of those first amounts whose masks mark it. */
  void sum(long[][] masks, int[] options, int[] amounts, int count) {
    Arrays.fill(totals, 0);
    int last = count - 1;
    for (int i = 0; i < count; i += 4) {
      addFour(
          masks[options[i]], amounts[i] * ONES,
          masks[options[Math.min(i + 1, last)]], i + 1 < count ? amounts[i + 1] * ONES : 0,
          masks[options[Math.min(i + 2, last)]], i + 2 < count ? amounts[i + 2] * ONES : 0,
          masks[options[Math.min(i + 3, last)]], i + 3 < count ? amounts[i + 3] * ONES : 0);
    }
  }

  private void addFour(
      long[] first, long a, long[] second, long b, long[] third, long c, long[] fourth, long d) {
    long[] sums = totals;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += ((first[i] & a) + (second[i] & b)) + ((third[i] & c) + (fourth[i] & d));
    }
  }

  /** An end branch with the total of a rank, 1 being the least. A good guess at it saves time. */
  int ranked(int rank, int guess) {
    int low = 0;
    int high = MOST + 1;
    int belowLow = 0;
    int belowHigh = size;
    int next = guess;
    // At first as if the totals filled half of their range evenly.
    int perRank = 1 + MOST / 2 / size;
    while (belowHigh - belowLow > FEW && high - low > 1) {
      next = next > low && next < high ? next : (low + high) / 2;
      int below = size - countFrom(next);
      if (below < rank) {
        low = next;
        belowLow = below;
        next += perRank * (rank - below + 2);
      } else {
        high = next;
        belowHigh = below;
        next -= perRank * (below - rank + 3);
      }
      perRank = Math.min(MOST, perRank + 1 + perRank / 2);
    }
    int found = collect(low, high);
    return few[Math.min(found, rank - belowLow) - 1] & 0xffff;
  }

  private int countFrom(int least) {
    long bias = TOPS - least * ONES;
    long counts = 0;
    for (long four : totals) {
      counts += ((four + bias) >>> (BITS - 1)) & ONES;
    }
    return (int) ((counts * ONES) >>> ((LANES - 1) * BITS));
  }

  /** Sorts the first few end branches with a total in a range; there are more only if all tie. */
  private int collect(int low, int high) {
    long fromLow = TOPS - low * ONES;
    long fromHigh = TOPS - high * ONES;
    int found = 0;
    for (int word = 0; word < totals.length; word++) {
      long four = totals[word];
      long within = ((four + fromLow) ^ (four + fromHigh)) & TOPS;
      if (within != 0) {
        found = insert(word, within, found);
      }
    }
    return found;
  }

  private int insert(int word, long within, int before) {
    int found = before;
    for (long left = within; left != 0 && found < FEW; left &= left - 1) {
      int lane = Long.numberOfTrailingZeros(left) / BITS;
      int end = word * LANES + lane;
      if (end < size) {
        int entry = (((int) (totals[word] >>> (lane * BITS)) & MOST) << BITS) | end;
        int at = found++;
        for (; at > 0 && few[at - 1] > entry; at--) {
          few[at] = few[at - 1];
        }
        few[at] = entry;
      }
    }
    return found;
  }
}
