function packed = pack(method, varargin)
  % Puts each matrix behind its size in one vector, which Java's PackedMatrices reads.
  packed = [];
  for k = 1:numel(varargin)
    matrix = stagewise.internal.realMatrix(varargin{k}, sprintf('%s, argument %d', method, k));
    packed = [packed; size(matrix)'; matrix(:)];
  end
end
