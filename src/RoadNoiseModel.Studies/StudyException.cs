namespace RoadNoiseModel.Studies;

/// <summary>A study cannot be done on what it was given. The message is for the user.</summary>
/// <param name="message">What is wrong, and what to do about it.</param>
public sealed class StudyException(string message) : Exception(message);
