function matrix = realMatrix(value, place)
  % The value as a full matrix of doubles.
  if ~isnumeric(value)
    error('stagewise:refused', '%s: expected numbers, found a %s', place, class(value));
  elseif ~isreal(value) || ~ismatrix(value)
    error('stagewise:refused', '%s: expected real numbers in at most 2 dimensions', place);
  end
  matrix = full(double(value));
end
