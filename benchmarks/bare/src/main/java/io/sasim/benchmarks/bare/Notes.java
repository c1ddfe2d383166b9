package io.sasim.benchmarks.bare;

import org.springframework.data.repository.CrudRepository;

interface Notes extends CrudRepository<Note, Long> {}
