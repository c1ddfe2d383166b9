package io.sasim.benchmarks.bare;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
class Note {
    @Id
    long id;
}
