function matrix = unpack(packed)
  % The matrix that Java's PackedMatrices put behind its size.
  matrix = reshape(packed(3:end), packed(1), packed(2));
end
