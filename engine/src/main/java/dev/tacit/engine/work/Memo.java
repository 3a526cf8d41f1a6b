package dev.tacit.engine.work;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values that are worked out once. A second asker waits for the first, unless its own work is
 * stopped.
 */
public final class Memo<K, V> {
  private static final class Slot<V> {
    final Lock lock = new ReentrantLock();
    volatile @Nullable V value;
  }

  private final ConcurrentMap<K, Slot<V>> slots;

  /** Keeps about this many values, the most recently used. */
  public Memo(int capacity) {
    slots =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(capacity)
            .<K, Slot<V>>build()
            .asMap();
  }

  public V get(K key, Work work, Supplier<V> supplier) {
    Slot<V> slot = slots.computeIfAbsent(key, unused -> new Slot<>());
    V value = slot.value;
    if (value != null) {
      return value;
    }
    work.lock(slot.lock);
    try {
      value = slot.value;
      if (value == null) {
        value = requireNonNull(supplier.get());
        slot.value = value;
      }
      return value;
    } finally {
      slot.lock.unlock();
    }
  }

  /** The values that are there now. */
  public List<V> values() {
    List<V> values = new ArrayList<>();
    for (Slot<V> slot : slots.values()) {
      V value = slot.value;
      if (value != null) {
        values.add(value);
      }
    }
    return values;
  }
}
